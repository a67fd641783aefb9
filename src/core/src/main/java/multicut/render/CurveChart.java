package multicut.render;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import multicut.model.Coverage;

/**
 * A curve as SVG: the separated pair weight against the budget. It is a staircase, since a budget
 * between two points buys the cut of the lower one. A bound holds for its own point's budget, so
 * each is a dash above that point, and no line joins them.
 */
public final class CurveChart {
  private static final String SEPARATED = "stroke=\"#0072b2\" stroke-width=\"2\"";
  private static final String BOUND = "stroke=\"#e69f00\" stroke-width=\"2\"";
  private static final int LETTER_WIDTH = 7;
  private static final int TOP = 34;
  private static final int BELOW = 40;

  /** Runs from 0 to {@code steps} round steps, between two pixels. */
  private record Axis(double step, int steps, int start, int end) {
    static Axis upTo(double largest, int start, int end) {
      double most = largest < Double.MIN_NORMAL ? 1 : Math.min(largest, Double.MAX_VALUE);
      double power = Math.pow(10, Math.floor(Math.log10(most / 5)));
      double step =
          power
              * IntStream.of(1, 2, 5)
                  .filter(each -> 6 * each * power >= most)
                  .findFirst()
                  .orElse(10);
      return new Axis(step, (int) Math.ceil(most / step), start, end);
    }

    double pixelOf(double value) {
      return start + (end - start) * Math.min(1, value / step / steps);
    }

    String label(int tick) {
      return Verdict.digits(tick * step);
    }

    int labelWidth() {
      return LETTER_WIDTH
          * IntStream.rangeClosed(0, steps).map(tick -> label(tick).length()).max().orElseThrow();
    }
  }

  private final List<Coverage> points;
  private final Axis across;
  private final Axis up;
  private final StringBuilder out = new StringBuilder();

  private CurveChart(List<Coverage> points, int width, int height) {
    this.points = points;
    double highest = points.stream().mapToDouble(Coverage::upperBound).max().orElseThrow();
    double budget = points.get(points.size() - 1).cutWeight();
    up = Axis.upTo(highest, height - BELOW, TOP);
    int overhang = Axis.upTo(budget, 0, width).labelWidth() / 2;
    across = Axis.upTo(budget, up.labelWidth() + 14, width - overhang - 6);
  }

  /** The size is in pixels. Each point is a circle of the CSS class "point", in their order. */
  /** {@code ofPeople} says that the cuts cut people off, and separate no pairs. */
  public static String of(List<Coverage> points, boolean ofPeople, int width, int height) {
    CurveChart chart = new CurveChart(points, width, height);
    chart.print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\">",
        width, height);
    String measure = ofPeople ? "People cut off" : "Separated pair weight";
    chart.print("<title>%s and its upper bound, by budget</title>", measure);
    chart.print("<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>", width, height);
    chart.drawAxes();
    chart.drawLegend(measure);
    chart.drawPoints();
    chart.print("</svg>");
    return chart.out.toString();
  }

  private void drawAxes() {
    for (int tick = 0; tick <= up.steps; tick++) {
      double y = up.pixelOf(tick * up.step);
      print("<path d=\"M%d %.1fH%d\" stroke=\"#ddd\"/>", across.start, y, across.end);
      text(across.start - 6, y + 4, "end", up.label(tick));
    }
    boolean crowded = (across.labelWidth() + 6) * across.steps > across.end - across.start;
    for (int tick = 0; tick <= across.steps; tick += crowded ? 2 : 1) {
      double x = across.pixelOf(tick * across.step);
      print("<path d=\"M%.1f %dv4\" stroke=\"#888\"/>", x, up.start);
      text(x, up.start + 17, "middle", across.label(tick));
    }
    text((across.start + across.end) / 2.0, up.start + 34, "middle", "Budget");
  }

  private void drawLegend(String measure) {
    print("<path d=\"M8 14h16\" %s/>", SEPARATED);
    text(29, 18, "start", measure);
    print("<path d=\"M180 14h10\" %s/>", BOUND);
    text(195, 18, "start", "Upper bound");
  }

  private void drawPoints() {
    StringBuilder stairs = new StringBuilder();
    StringBuilder bounds = new StringBuilder();
    // Dots and dashes shrink as they crowd.
    double radius = Math.max(0.8, Math.min(3, 0.3 * (across.end - across.start) / points.size()));
    for (Coverage point : points) {
      stairs.append(format(stairs.isEmpty() ? "M%.1f %.1f" : "H%.1fV%.1f", x(point), y(point)));
      bounds.append(
          format(
              "M%.1f %.1fh%.1f",
              x(point) - 2 * radius, up.pixelOf(point.upperBound()), 4 * radius));
    }
    print("<path d=\"%s\" fill=\"none\" %s/>", stairs, SEPARATED);
    print("<path class=\"bounds\" d=\"%s\" %s/>", bounds, BOUND);
    for (Coverage point : points) {
      print(
          "<circle class=\"point\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"#0072b2\"/>",
          x(point), y(point), radius);
    }
  }

  private double x(Coverage point) {
    return across.pixelOf(point.cutWeight());
  }

  private double y(Coverage point) {
    return up.pixelOf(point.separated().weight());
  }

  private void text(double x, double y, String anchor, String words) {
    print("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, words);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void print(String layout, Object... values) {
    out.append(format(layout, values)).append('\n');
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values);
  }
}
