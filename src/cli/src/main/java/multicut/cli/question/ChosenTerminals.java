package multicut.cli.question;

import java.util.Map;
import multicut.model.Area;
import multicut.model.Terminals;

/**
 * The terminals that the user's words stand for.
 *
 * @param areas by terminal, for those that are one area
 * @param exitsOfArea by terminal, the places where a road leaves the map that count as beyond its
 *     area
 * @param standIns by the name of a place, the node nearest to it, where that alone is a terminal
 */
public record ChosenTerminals(
    Terminals terminals,
    Map<Integer, Area> areas,
    Map<Integer, int[]> exitsOfArea,
    Map<String, Integer> standIns) {}
