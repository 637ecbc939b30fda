export { cacheDirectory, isCheckout, packagePath, packageRoot } from "../launcher/locations.mjs";
