package dev.nerode.lms.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javax.net.ssl.SSLHandshakeException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Makes every call to an LMS: by the {@link AddressRule}, within limits, following no redirect. */
@Singleton
final class Outbound {
  private static final int MOST_BYTES = 8 << 20;

  /** A GET if there is no body. The media type is the body's, or else the one that is wanted. */
  record Call(String address, String token, String mediaType, @Nullable String body) {}

  private final AddressRule rule;
  private final Duration patience;
  private final HttpClient client;

  Outbound(
      @ConfigProperty(name = "nerode.lms.local-hosts") Optional<String> localHosts,
      @ConfigProperty(name = "nerode.lms.timeout") Duration patience) {
    this.rule = AddressRule.of(localHosts.orElse(""), InetAddress::getAllByName);
    this.patience = patience;
    this.client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(patience.dividedBy(2))
            .build();
  }

  AddressRule rule() {
    return rule;
  }

  Reply send(Collection<String> origins, Call call) {
    rule.check(call.address(), origins);
    URI address = URI.create(call.address());
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> outcome = new CompletableFuture<>();
    Consumer<Optional<byte[]>> collect =
        chunk -> {
          if (body.size() <= MOST_BYTES) {
            chunk.ifPresent(body::writeBytes);
          }
          if (body.size() > MOST_BYTES) {
            outcome.completeExceptionally(new LmsFailure(Trouble.UNREADABLE, "> 8 MB"));
          }
        };
    CompletableFuture<HttpResponse<Void>> exchange =
        client.sendAsync(
            request(address, call), HttpResponse.BodyHandlers.ofByteArrayConsumer(collect));
    try {
      // The client's own time-out ends at the headers, and a body can stall too.
      HttpResponse<Void> response =
          exchange
              .applyToEither(outcome, first -> first)
              .get(patience.toMillis(), TimeUnit.MILLISECONDS);
      if (body.size() > MOST_BYTES) {
        throw new LmsFailure(Trouble.UNREADABLE, "> 8 MB");
      }
      return new Reply(response.statusCode(), response.headers(), body.toString(UTF_8));
    } catch (ExecutionException e) {
      throw failure(e.getCause(), address.getHost());
    } catch (TimeoutException e) {
      throw new LmsFailure(Trouble.NO_ANSWER, address.getHost());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LmsFailure(Trouble.NO_ANSWER, address.getHost());
    } finally {
      exchange.cancel(true);
    }
  }

  private static HttpRequest request(URI address, Call call) {
    // Canvas turns away a call that has no User-Agent.
    HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", "Nerode");
    if (!call.token().matches("[!-~]*")) {
      throw new LmsFailure(Trouble.UNREADABLE, "token");
    }
    if (!call.token().isEmpty()) {
      request.header("Authorization", "Bearer " + call.token());
    }
    String body = call.body();
    return body == null
        ? request.header("Accept", call.mediaType()).build()
        : request
            .header("Content-Type", call.mediaType())
            .header("Accept", "application/json, */*")
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
  }

  private static LmsFailure failure(@Nullable Throwable cause, String host) {
    if (cause instanceof LmsFailure failure) {
      return failure;
    }
    if (cause instanceof SSLHandshakeException) {
      return new LmsFailure(Trouble.UNREACHABLE, host + ", TLS: " + cause.getMessage());
    }
    boolean neverSent =
        cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException;
    return new LmsFailure(neverSent ? Trouble.UNREACHABLE : Trouble.NO_ANSWER, host);
  }
}
