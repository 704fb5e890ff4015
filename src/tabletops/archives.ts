import { readArchiveFile } from "./roll20/archive/file";

// Apart from the list of tabletops, so that only the statistics worker carries an HTML parser.

export const readArchive = readArchiveFile;
