/** The build inlines a stylesheet as minified text. */
declare module "*.css" {
  const css: string;
  export default css;
}
