/**
 * ATL Server response files.
 * @module ATL
 */

export { CCookie } from "./CCookie.js";
export { CHttpRequest } from "./CHttpRequest.js";
export { CHttpRequestParams } from "./CHttpRequestParams.js";
export { CHttpResponse } from "./CHttpResponse.js";
export { CRequestHandler, type HandlerClass, type ReplacementMethod } from "./CRequestHandler.js";
export { CSessionCookie } from "./CSessionCookie.js";
export { CSessionStateService, type SessionOptions } from "./CSessionStateService.js";
export { CValidateContext } from "./CValidateContext.js";
export { CValidateObject, type ParsableType, type TextType } from "./CValidateObject.js";
export { html, type Html } from "./Html.js";
export type { ISession } from "./ISession.js";
export type { ISessionStateService } from "./ISessionStateService.js";
export { srfListener, type SrfListener } from "./srf-listener.js";
export { srfRenderer, type SrfRenderer, type SrfRequest } from "./srf-renderer.js";
export { SrfException, type SrfPosition } from "./SrfException.js";
export type { SrfLimits, SrfOptions } from "./SrfOptions.js";
export * from "./status-codes.js";
export * from "./validation-codes.js";
