/** The site's app registration in Microsoft Entra, which the build writes into the page. */
export interface Registration {
  clientId: string;
  tenant: string;
}

export function registration(): Registration | undefined {
  const content = document.querySelector<HTMLMetaElement>('meta[name="entra-registration"]')?.content;
  const [clientId, tenant] = content?.split(" ") ?? [];
  return clientId && tenant ? { clientId, tenant } : undefined;
}

/** Undefined if the pane can send. */
export function whyNotSending(isInWord: boolean): string | undefined {
  if (!registration()) {
    return "Sending from here has not been set up. Ask whoever installed DocumentFixer to register it with Microsoft.";
  }
  return isInWord ? undefined : "To send from your mailbox, open the letter in Word.";
}
