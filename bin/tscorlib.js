#!/usr/bin/env node
import { main } from "../dist/node/translator/command/index.js";

await main(process.argv.slice(2));
