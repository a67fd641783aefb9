package multicut.checker;

/** Why a certificate proves nothing. */
public final class Refusal extends RuntimeException {

  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
