import type { ISession } from "./ISession.js";

/** Keeps sessions. A handler has one as `sessionService`. */
export interface ISessionStateService {
  /** Starts a session. To see it again, append a `CSessionCookie` with its `id` to the response. */
  CreateNewSession(): ISession;
  /** The session with an id, whose timeout starts afresh. Null when there is none, or it has expired. */
  GetSession(id: string | null | undefined): ISession | null;
  /** Ends a session, and says whether there was one. */
  CloseSession(id: string | null | undefined): boolean;
}
