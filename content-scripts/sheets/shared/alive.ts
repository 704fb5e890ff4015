/** Firefox throws at any touch of a node whose frame has been closed or loaded anew. */
export function isAlive(node: Node): boolean {
  try {
    return node.nodeType > 0;
  } catch {
    return false;
  }
}
