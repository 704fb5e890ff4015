export const isPathbuilder = (host = ""): boolean => /^(www\.)?pathbuilder2e\.com$/.test(host);
