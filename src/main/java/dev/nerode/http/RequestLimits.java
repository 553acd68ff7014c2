package dev.nerode.http;

import dev.nerode.account.User;
import dev.nerode.http.internal.KeepsPlace;
import dev.nerode.store.Refusal;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Holds each request to the limits on size and rate. Visitors have no rate, since all that tells
 * them apart is an address, which a whole class may share.
 */
class RequestLimits {
  /** The key under which a request keeps its route's name. Its path may hold a secret. */
  static final String ROUTE = "nerode.route";

  private static final String OVER_RATE = "nerode.over-rate";

  private static final int MEGABYTE = 1_000_000;
  private static final int MEGABYTES_FOR_USERS = 10;
  private static final int MEGABYTES_FOR_VISITORS = 1;

  /** This much of a body needs no room, so that ordinary answers never wait for large ones. */
  private static final int SMALL = 64_000;

  private final Caller caller;
  private final Rates rates;
  private final BodyRoom room;

  RequestLimits(Caller caller, Rates rates, BodyRoom room) {
    this.caller = caller;
    this.rates = rates;
    this.room = room;
  }

  @ServerRequestFilter
  void check(ContainerRequestContext context, RoutingContext request, ResourceInfo route) {
    request.put(
        ROUTE,
        route.getResourceClass().getSimpleName() + "." + route.getResourceMethod().getName());
    Optional<User> user = caller.find();
    boolean keepsPlace = route.getResourceMethod().isAnnotationPresent(KeepsPlace.class);
    if (!keepsPlace) {
      caller.requireTurn();
    }
    // One who could not be looked up is given a user's room, so that their answer can be read.
    boolean visitor = user.isEmpty() && Authentication.setback(request).isEmpty();
    int megabytes = visitor ? MEGABYTES_FOR_VISITORS : MEGABYTES_FOR_USERS;
    String length = request.request().getHeader("Content-Length");
    long declared = length == null ? 0 : Long.parseLong(length.strip());
    requireFit(megabytes, declared);
    try {
      charge(user, Rates.REQUEST + declared);
    } catch (Refusal tooFast) {
      if (!keepsPlace) {
        throw tooFast;
      }
      request.put(OVER_RATE, tooFast);
    }
    if (declared > SMALL || (length == null && !context.getMethod().equals("GET"))) {
      Metered body = new Metered(context.getEntityStream(), user, megabytes, declared);
      request.addEndHandler(ended -> body.release());
      context.setEntityStream(body);
    }
  }

  /** The refusal that a {@link KeepsPlace} route has still to give. */
  static Optional<Refusal> overRate(RoutingContext request) {
    return Optional.ofNullable(request.get(OVER_RATE));
  }

  private static void requireFit(int megabytes, long bytes) {
    if (bytes > (long) megabytes * MEGABYTE) {
      throw Refusal.tooLarge("refusal.body-too-large", megabytes);
    }
  }

  private void charge(Optional<User> user, long bytes) {
    user.ifPresent(known -> rates.spend(known.id(), bytes, Instant.now()));
  }

  /** Counts a body as it arrives, since its sender may not have said how long it is. */
  private final class Metered extends FilterInputStream {
    private final Optional<User> user;
    private final Object who;
    private final int megabytes;
    private final long declared;
    private long read;
    private long held;
    private boolean released;

    Metered(InputStream body, Optional<User> user, int megabytes, long declared) {
      super(body);
      this.user = user;
      this.who = user.<Object>map(User::id).orElseGet(caller::address);
      this.megabytes = megabytes;
      this.declared = declared;
    }

    @Override
    public int read() throws IOException {
      int next = super.read();
      count(next < 0 ? 0 : 1);
      return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int bytes = super.read(buffer, offset, length);
      count(Math.max(0, bytes));
      return bytes;
    }

    private synchronized void count(int bytes) {
      read += bytes;
      requireFit(megabytes, read);
      if (read > declared) {
        charge(user, bytes);
      }
      if (read > SMALL && !released) {
        room.take(who, bytes);
        held += bytes;
      }
    }

    synchronized void release() {
      released = true;
      room.giveBack(who, held);
      held = 0;
    }
  }
}
