/**
 * One row of the mode `tree`, with its children.
 *
 * @example
 * const count = (node: TreeNode<{ id: number }>): number => node.children.reduce((sum, child) => sum + count(child), 1)
 */
export type TreeNode<Row, ChildrenAs extends string = 'children'> = {
  [Key in keyof (Row & Record<ChildrenAs, unknown>)]: Key extends ChildrenAs
    ? TreeNode<Row, ChildrenAs>[]
    : Row[Key & keyof Row]
}

/** An instance stays one of its class, private members included. */
type InstanceNode<Instance, ChildrenAs extends string> = Instance & {
  [Key in ChildrenAs]: InstanceNode<Instance, ChildrenAs>[]
}

/** `NodeOf<{ a: 1 }, { childrenAs: 'below' }>` is `{ a: 1; below: … }`. A class may declare its children itself. */
export type NodeOf<
  Row,
  Options,
  ChildrenAs extends string = Options extends { readonly childrenAs: infer Name extends string } ? Name : 'children',
> = Options extends { readonly into: new () => unknown }
  ? ChildrenAs extends keyof Row
    ? Row
    : InstanceNode<Row, ChildrenAs>
  : TreeNode<Row, ChildrenAs>
