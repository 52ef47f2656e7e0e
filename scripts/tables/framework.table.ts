// The .NET Framework's signatures, from which the build makes the translator's catalog.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { SIGNATURES } from "../catalog/framework.js";

const home = "node_modules/.cache/signatures";
const options = ["-c", "Release", "-v", "quiet", "--disable-build-servers", "--artifacts-path", `${home}/build`];
execFileSync("dotnet", ["build", "scripts/catalog/signatures", "-o", home, ...options], { stdio: ["ignore", 2, 2] });
writeFileSync(SIGNATURES, execFileSync("dotnet", [`${home}/Signatures.dll`], { maxBuffer: 2 ** 28 }));
