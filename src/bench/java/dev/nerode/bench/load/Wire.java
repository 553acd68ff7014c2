package dev.nerode.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.ThreadLocalRandom;

/**
 * One kept-alive HTTP/1.1 connection. The client shares the processors with what it measures, and
 * the JDK's own would take several times as much of them.
 */
final class Wire implements AutoCloseable {
  record Reply(int status, byte[] body) {
    Reply expect(int wanted) {
      if (status != wanted) {
        throw new IllegalStateException(status + " " + new String(body, UTF_8));
      }
      return this;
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
    return send("GET " + path, token, "");
  }

  Reply post(String path, String token, String json) throws IOException {
    return send("POST " + path, token, json);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private Reply send(String call, String token, String json) throws IOException {
    String request =
        call
            + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nAuthorization: Bearer "
            + token
            + "\r\nIdempotency-Key: "
            + Long.toHexString(ThreadLocalRandom.current().nextLong())
            + "\r\nContent-Length: "
            + json.getBytes(UTF_8).length
            + "\r\n\r\n"
            + json;
    socket.getOutputStream().write(request.getBytes(UTF_8));
    int status = Integer.parseInt(line().substring(9, 12));
    int length = -1;
    for (String header = line(); !header.isEmpty(); header = line()) {
      if (header.regionMatches(true, 0, "content-length:", 0, 15)) {
        length = Integer.parseInt(header.substring(15).strip());
      }
    }
    return new Reply(status, length < 0 ? chunks() : in.readNBytes(length));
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
