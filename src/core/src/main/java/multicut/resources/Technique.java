package multicut.resources;

/** The bound engines and heuristics that a run counts, and that a benchmark can switch off. */
public enum Technique {
  SUBGRAPHS,
  LABELS,
  TERRITORIES,
  PACKING,
  FLOW_PATHS,
  CLIQUES,
  GROUP_CLIQUES,
  PRICES,
  DISTRICTS,
  EXPANSION,
  COARSE_EXPANSION,
  ANNEALING,
  CROSSOVER,
  BISECTION,
  REWEIGHTING,
  BUDGET_PACKING,
  BUDGET_CLIQUES,
  BORDERS,
  BUDGET_CROSSOVER,
  FIXING;

  /** The packings bound any instance, so they are what is left when all else is off. */
  public boolean isOptional() {
    return this != PACKING && this != BUDGET_PACKING;
  }
}
