/** What the compiler tells the runtime about the project. */
declare const project: {
  /** The relative URL from ROOT to JF. */
  jf: string;
  /** The relative URL from ROOT to the project's own stylesheet. */
  stylesheet: string | null;
};
