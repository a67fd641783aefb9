package multicut.model;

/**
 * How much of the pairs a cut separates. Pairs that were apart without it count as separated.
 *
 * @param pairCount the separated pairs; a repeated pair counts once
 * @param totalWeight the weight of all pairs, separated or not
 */
public record Separation(double weight, long pairCount, double totalWeight) {}
