/** The variables of one visitor, kept from request to request. */
export interface ISession {
  /** The secret by which the visitor is known, for a `CSessionCookie`. */
  readonly id: string;
  /** Stores a value. The session holds the value itself, and no copy. */
  SetVariable(name: string, value: unknown): void;
  /** The stored value, or null. `T` is not checked. */
  GetVariable<T = unknown>(name: string): T | null;
  /** Removes a variable, and says whether it was there. */
  RemoveVariable(name: string): boolean;
  /** Removes every variable. */
  RemoveAllVariables(): void;
  /** The number of variables. */
  GetCount(): number;
  /** Whether the session has timed out, or has been closed. */
  IsExpired(): boolean;
  /** Sets how long the session lasts after the latest `GetSession`. */
  SetTimeout(milliseconds: number): void;
}
