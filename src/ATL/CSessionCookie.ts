import { fullName } from "../System/internal/runtime/symbols.js";
import { CCookie } from "./CCookie.js";

export const SESSION_COOKIE_NAME = "SESSIONID";

/** The cookie that carries a session's id: `SESSIONID`, with the path `/`, HttpOnly and SameSite=Lax. */
export class CSessionCookie extends CCookie {
  static override [fullName] = "ATL.CSessionCookie";

  /** The cookie for the session with an id. */
  constructor(sessionId?: string | null) {
    super(SESSION_COOKIE_NAME, sessionId);
    this.SetPath("/");
    this.setHttpOnly(true);
    this.setSameSite("Lax");
  }

  /** Sets the session's id. */
  SetSessionID(sessionId: string): void {
    this.SetValue(sessionId);
  }
}
