const OPENERS: Partial<Record<NodeJS.Platform, [string, ...string[]]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** The command that opens a document or an address in the desktop's own program, when that is added to it. */
export const desktopOpener = (): [file: string, ...args: string[]] => OPENERS[process.platform] ?? ["xdg-open"];
