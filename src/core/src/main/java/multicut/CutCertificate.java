package multicut;

import java.util.List;
import multicut.proof.Certificate;

/** A question, its cut and the proof of a bound, for {@code multicut-check.jar}. Immutable. */
public final class CutCertificate {
  private final Certificate certificate;

  CutCertificate(Certificate certificate) {
    this.certificate = certificate;
  }

  /** The whole file. Its ids are the numbers of the problem's vertices and edges. */
  public String toJson() {
    return certificate.text();
  }

  /** No multicut weighs less; or under a budget, no cut separates more. */
  public double provenBound() {
    return certificate.bound();
  }

  /** Whether that bound is within epsilon of the cut. */
  public boolean certified() {
    return certificate.certifies();
  }

  /** Says so if the bound is weaker than the solution's own. */
  public List<String> warnings() {
    return certificate.warning().stream().toList();
  }
}
