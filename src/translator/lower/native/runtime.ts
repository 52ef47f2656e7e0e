// Calls of `tscorlib/crt` and `tscorlib/std`.
import { CRT, STD } from "../../headers/index.js";
import { call, type Code } from "../../print/code.js";
import type { Context } from "../context.js";

export const crtName = (name: string, context: Context, isType = false): Code =>
  context.module.importLibrary(CRT, name, isType);

export const stdName = (name: string, context: Context, isType = false): Code =>
  context.module.importLibrary(STD, name, isType);

export const crt = (name: string, args: readonly Code[], context: Context, types: readonly string[] = []): Code =>
  call(crtName(name, context), args, types);

export const std = (name: string, args: readonly Code[], context: Context, types: readonly string[] = []): Code =>
  call(stdName(name, context), args, types);
