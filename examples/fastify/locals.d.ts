import 'gopherview';

declare module 'gopherview' {
  /** Every page gets these, so no route has to pass them. */
  interface ViewLocals {
    nonce: string;
  }
}
