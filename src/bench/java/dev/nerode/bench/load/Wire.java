package dev.nerode.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * One kept-alive HTTP/1.1 connection. The client shares the processors with what it measures, and
 * the JDK's own would take several times as much of them.
 */
final class Wire implements AutoCloseable {
  /** Its headers are lines, as they came. */
  record Reply(int status, List<String> headers, byte[] body) {
    Reply expect(int wanted) throws IOException {
      if (status != wanted) {
        throw new IllegalStateException(status + " " + text());
      }
      return this;
    }

    Stream<String> headers(String name) {
      return headers.stream()
          .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
          .map(line -> line.substring(name.length() + 1).strip());
    }

    Optional<String> header(String name) {
      return headers(name).findFirst();
    }

    String text() throws IOException {
      InputStream bytes = new ByteArrayInputStream(body);
      try (InputStream plain =
          header("content-encoding").isPresent() ? new GZIPInputStream(bytes) : bytes) {
        return new String(plain.readAllBytes(), UTF_8);
      }
    }
  }

  private static final int PATIENCE_MILLIS = 120_000;

  private final Socket socket;
  private final InputStream in;

  Wire(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(PATIENCE_MILLIS);
    in = new BufferedInputStream(socket.getInputStream());
  }

  Reply get(String path, String token) throws IOException {
    return call("GET " + path, token, "");
  }

  Reply post(String path, String token, String json) throws IOException {
    return call("POST " + path, token, json);
  }

  Reply put(String path, String token, String json) throws IOException {
    return call("PUT " + path, token, json);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  /** Each of the headers ends in a line break. */
  Reply send(String call, String headers, String body) throws IOException {
    String request =
        call
            + " HTTP/1.1\r\nHost: localhost\r\n"
            + headers
            + "Content-Length: "
            + body.getBytes(UTF_8).length
            + "\r\n\r\n"
            + body;
    socket.getOutputStream().write(request.getBytes(UTF_8));
    int status = Integer.parseInt(line().substring(9, 12));
    List<String> lines = new ArrayList<>();
    int length = status == 204 ? 0 : -1;
    for (String header = line(); !header.isEmpty(); header = line()) {
      lines.add(header);
      if (header.regionMatches(true, 0, "content-length:", 0, 15)) {
        length = Integer.parseInt(header.substring(15).strip());
      }
    }
    return new Reply(status, lines, length < 0 ? chunks() : in.readNBytes(length));
  }

  private Reply call(String call, String token, String json) throws IOException {
    return send(
        call,
        "Content-Type: application/json\r\nAuthorization: Bearer "
            + token
            + "\r\nIdempotency-Key: "
            + Long.toHexString(ThreadLocalRandom.current().nextLong())
            + "\r\n",
        json);
  }

  private byte[] chunks() throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    int size;
    do {
      size = Integer.parseInt(line(), 16);
      body.write(in.readNBytes(size));
      line();
    } while (size > 0);
    return body.toByteArray();
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("the server closed the connection");
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }
}
