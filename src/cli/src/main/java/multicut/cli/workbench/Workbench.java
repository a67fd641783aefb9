package multicut.cli.workbench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.util.function.Consumer;
import multicut.model.BadInput;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The running server. */
public final class Workbench implements AutoCloseable {

  /** One page has a few requests open at a time. */
  private static final int MOST_THREADS = 24;

  private final Server jetty = new Server(new QueuedThreadPool(MOST_THREADS, 2));
  private final OpenNetwork network;
  private final String address;

  /**
   * It closes the network when it is closed.
   *
   * @param port 0 for any that is free
   * @param log hears of faults that are not the user's
   */
  public Workbench(Desk desk, int port, Consumer<String> log) throws IOException {
    network = desk.network();
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
    connector.open(listening(port));
    jetty.addConnector(connector);
    Guard guard = new Guard(new Routes(desk, log));
    jetty.setHandler(guard);
    jetty.setErrorHandler(Routes::refuse);
    LifeCycle.start(jetty);
    address = guard.address(connector.getLocalPort());
  }

  /**
   * A socket of IPv4 alone. Java's default would be one of IPv6, which tools show under another
   * address.
   */
  private static ServerSocketChannel listening(int port) throws IOException {
    ServerSocketChannel socket = ServerSocketChannel.open(StandardProtocolFamily.INET);
    try {
      return socket.bind(new InetSocketAddress(InetAddress.getAllByName(Guard.LOOPBACK)[0], port));
    } catch (SocketException taken) {
      socket.close();
      throw new BadInput(
          "Port " + port + " is in use, or is not ours to use. Give another, or leave --port out.");
    }
  }

  /** With the token. */
  public String address() {
    return address;
  }

  /** Returns when the thread is interrupted. */
  public void await() {
    try {
      jetty.join();
    } catch (InterruptedException told) {
      // The caller closes the server next, which the flag would cut short.
    }
  }

  @Override
  public void close() {
    LifeCycle.stop(jetty);
    network.close();
  }
}
