// Where each platform keeps its special folders. `~` is the home, and `%NAME%` an environment variable.
import { attempt } from "../../IO/internal/files/errors.js";
import { fromHost } from "../../IO/internal/paths/full-path.js";
import { nodeModule } from "../runtime/platform.js";
import { SpecialFolderOption } from "../../SpecialFolderOption.js";
import { expandVariables, getVariable } from "./variables.js";

type Places = Readonly<Partial<Record<string, string>>>;

const EVERYWHERE: Places = {
  UserProfile: "~",
  Desktop: "~/Desktop",
  DesktopDirectory: "~/Desktop",
  MyDocuments: "~/Documents",
  MyMusic: "~/Music",
  MyPictures: "~/Pictures",
  MyVideos: "~/Videos",
};

const UNIX: Places = {
  ApplicationData: "~/.config",
  LocalApplicationData: "~/.local/share",
  CommonApplicationData: "/usr/share",
  CommonTemplates: "/usr/share/templates",
  Fonts: "~/.fonts",
  Templates: "~/Templates",
};

const WINDOWS: Places = {
  ApplicationData: "%APPDATA%",
  LocalApplicationData: "%LOCALAPPDATA%",
  CommonApplicationData: "%ProgramData%",
  CommonProgramFiles: "%CommonProgramFiles%",
  ProgramFiles: "%ProgramFiles%",
  ProgramFilesX86: "%ProgramFiles(x86)%",
  Fonts: "%SystemRoot%/Fonts",
  System: "%SystemRoot%/System32",
  Windows: "%SystemRoot%",
};

/** The settings of freedesktop.org by which a user moves a folder. */
const XDG_SETTINGS: Places = {
  ApplicationData: "XDG_CONFIG_HOME",
  LocalApplicationData: "XDG_DATA_HOME",
  Desktop: "XDG_DESKTOP_DIR",
  DesktopDirectory: "XDG_DESKTOP_DIR",
  MyDocuments: "XDG_DOCUMENTS_DIR",
  MyMusic: "XDG_MUSIC_DIR",
  MyPictures: "XDG_PICTURES_DIR",
  MyVideos: "XDG_VIDEOS_DIR",
  Templates: "XDG_TEMPLATES_DIR",
};

/** `Environment.GetFolderPath`, for the SpecialFolder with this name. */
export function findFolder(name: string, option: SpecialFolderOption): string {
  const { existsSync, mkdirSync } = nodeModule("node:fs");
  const host = folderPath(name);
  if (host === "" || (option === SpecialFolderOption.None && !existsSync(host))) return "";
  const full = fromHost(host);
  if (option === SpecialFolderOption.Create)
    attempt("create", { full, host }, () => mkdirSync(host, { recursive: true }), "directory");
  return full;
}

/** The host's path, or an empty string where the platform has no such folder. */
function folderPath(name: string): string {
  const place = process.platform === "win32" ? expandVariables(WINDOWS[name] ?? "") : (movedPlace(name) ?? UNIX[name]);
  const path = (place || EVERYWHERE[name])?.replace(/^(~|\$HOME)/, () => nodeModule("node:os").homedir());
  return path === undefined ? "" : nodeModule("node:path").normalize(path);
}

function movedPlace(name: string): string | undefined {
  const setting = XDG_SETTINGS[name];
  if (setting === undefined) return undefined;
  const value = getVariable(setting);
  if (value?.startsWith("/")) return value;
  if (!setting.endsWith("_DIR")) return undefined;
  const { existsSync, readFileSync } = nodeModule("node:fs");
  const file = `${folderPath("ApplicationData")}/user-dirs.dirs`;
  const line = new RegExp(`^\\s*${setting}\\s*=\\s*"((?:\\$HOME)?/[^"]*)"`, "m");
  return existsSync(file) ? line.exec(readFileSync(file, "utf8"))?.[1] : undefined;
}
