/** The page that opens in Office's dialog. Publishers register its address with Microsoft, so it never changes. */
export const SIGN_IN_PAGE = "sign-in.html";

/** The one origin that this page's content security policy can allow. The pane's never does. */
export const LOGIN_ORIGIN = "https://login.microsoftonline.com";
