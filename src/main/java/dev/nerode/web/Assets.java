package dev.nerode.web;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.util.ClassPathUtils;
import io.quarkus.runtime.util.HashUtil;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * Serves styles and scripts from memory, compressed once, below a digest of them all. A browser may
 * keep them for ever, since an upgrade changes every address, those that modules import included.
 */
@Singleton
@Unremovable
class Assets {
  private static final String FOLDER = "META-INF/resources/static";
  private static final int BEFORE_SESSIONS = -1000;
  private static final Map<String, String> TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private record Asset(Buffer plain, Buffer gzipped) {}

  private final Map<String, Asset> files = new TreeMap<>();
  private final String version;

  Assets() throws IOException {
    ClassPathUtils.consumeAsPaths(FOLDER, this::load);
    StringBuilder digests = new StringBuilder();
    files.forEach(
        (name, asset) -> digests.append(name).append(HashUtil.sha256(asset.plain().getBytes())));
    version = HashUtil.sha256(digests.toString()).substring(0, 12);
  }

  String address(String path) {
    if (!files.containsKey(path)) {
      throw new IllegalArgumentException("no file static/" + path);
    }
    return "/static/" + version + "/" + path;
  }

  void route(@Observes Router router) {
    router
        .getWithRegex("/static/(?<version>[0-9a-f]{12})/(?<file>.+)")
        .order(BEFORE_SESSIONS)
        .handler(this::serve);
  }

  private void serve(RoutingContext request) {
    String name = request.pathParam("file");
    Asset asset = files.get(name);
    HttpServerResponse response = request.response();
    if (asset == null) {
      response.setStatusCode(404).end();
      return;
    }
    // During an upgrade, a page from one version may ask a server of another.
    boolean ours = version.equals(request.pathParam("version"));
    boolean gzip = String.valueOf(request.request().getHeader("Accept-Encoding")).contains("gzip");
    response
        .putHeader(
            "Content-Type", TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + ";charset=UTF-8")
        .putHeader("Cache-Control", ours ? "public, max-age=31536000, immutable" : "no-store")
        .putHeader("X-Content-Type-Options", "nosniff")
        .putHeader("Vary", "Accept-Encoding");
    if (gzip) {
      response.putHeader("Content-Encoding", "gzip");
    }
    response.end(gzip ? asset.gzipped() : asset.plain());
  }

  private void load(Path folder) {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        byte[] plain = Files.readAllBytes(file);
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
          out.write(plain);
        }
        files.put(
            folder.relativize(file).toString().replace('\\', '/'),
            new Asset(Buffer.buffer(plain), Buffer.buffer(gzipped.toByteArray())));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
