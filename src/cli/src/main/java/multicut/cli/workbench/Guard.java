package multicut.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpScheme;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Lets through only the requests of the workbench's own page. Any program of this machine can reach
 * the port, and so can any site that its browser shows: the token stops the first, and {@code Host}
 * and {@code Origin} stop the second even if it has learnt the token.
 */
final class Guard extends Handler.Wrapper {

  static final String LOOPBACK = "127.0.0.1";

  private static final String TOKEN = "token";
  private static final int TOKEN_BYTES = 24;

  private final String token;

  Guard(Handler inner) {
    super(inner);
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
  }

  String address(int port) {
    return "http://" + hostAt(port) + "/?" + TOKEN + "=" + token;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    response
        .getHeaders()
        .put(HttpHeader.CACHE_CONTROL, "no-store")
        .put("X-Content-Type-Options", "nosniff")
        .put("X-Frame-Options", "DENY")
        // A tile server must not see the token.
        .put("Referrer-Policy", "strict-origin");
    if (isOwn(request)) {
      return super.handle(request, response, callback);
    }
    Response.writeError(
        request,
        response,
        callback,
        HttpStatus.FORBIDDEN_403,
        "Open the whole address that 'serve' has printed. Each start has a new one.");
    return true;
  }

  private boolean isOwn(Request request) {
    String host = hostAt(Request.getLocalPort(request));
    String given = Request.extractQueryParameters(request).getValue(TOKEN);
    return request.getHeaders().getValuesList(HttpHeader.HOST).equals(List.of(host))
        && request.getHeaders().getValuesList(HttpHeader.ORIGIN).stream()
            .allMatch(("http://" + host)::equals)
        && given != null
        && MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
  }

  /** As a browser writes it. */
  private static String hostAt(int port) {
    return port == HttpScheme.HTTP.getDefaultPort() ? LOOPBACK : LOOPBACK + ":" + port;
  }
}
