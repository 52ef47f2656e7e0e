/** A component that designer code sets up between two calls, so that the order of its settings does not matter. */
export interface ISupportInitialize {
  /** Starts the setup. */
  BeginInit(): void;
  /** Ends the setup. */
  EndInit(): void;
}
