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
    return "To send from here, whoever publishes DocumentFixer registers it with Microsoft and builds it with --entra-client-id.";
  }
  return isInWord ? undefined : "To send from your mailbox, open the letter in Word.";
}
