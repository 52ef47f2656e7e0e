// Each request has a current culture of its own, which follows it across every await.
import { CultureInfo } from "../../../System/Globalization/CultureInfo.js";
import { inOwnCulture } from "../../../System/Globalization/internal/cultures/current.js";

export { inOwnCulture };

export const inInvariantCulture = <T>(work: () => T): T => inOwnCulture(work, CultureInfo.InvariantCulture);
