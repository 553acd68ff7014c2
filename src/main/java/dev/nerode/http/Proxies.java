package dev.nerode.http;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The proxies in front of this server, whose word on a caller's address is believed. */
public final class Proxies {
  private static final Pattern NETWORK = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");
  private static final Pattern WITH_PORT = Pattern.compile("\\[(.+)](?::\\d+)?|([\\d.]+):\\d+");
  private static final int IPV4_BITS = 32;
  private static final BigInteger IPV4_MAPPED = BigInteger.valueOf(0xffff);

  /** An IP address of 32 or 128 bits. */
  private record Address(BigInteger value, int bits) {
    /** It never looks up a name. */
    static Optional<Address> of(String text) {
      String bare =
          WITH_PORT.matcher(text).matches() ? WITH_PORT.matcher(text).replaceFirst("$1$2") : text;
      byte[] bytes = NetUtil.createByteArrayFromIpAddressString(bare);
      if (bytes == null) {
        return Optional.empty();
      }
      BigInteger value = new BigInteger(1, bytes);
      return Optional.of(
          value.shiftRight(IPV4_BITS).equals(IPV4_MAPPED)
              ? new Address(value.subtract(IPV4_MAPPED.shiftLeft(IPV4_BITS)), IPV4_BITS)
              : new Address(value, bytes.length * Byte.SIZE));
    }

    BigInteger first(int prefix) {
      return value.shiftRight(bits - prefix);
    }

    /** One IPv6 caller commonly has a whole /64 to pick from, so that is what names them. */
    String name() {
      if (bits == IPV4_BITS) {
        return NetUtil.intToIpAddress(value.intValue());
      }
      return IntStream.of(16, 32, 48, 64)
          .mapToObj(prefix -> Integer.toHexString(first(prefix).intValue() & 0xffff))
          .collect(Collectors.joining(":", "", "::/64"));
    }
  }

  private record Network(Address base, int prefix) {
    boolean holds(Address address) {
      return address.bits() == base.bits() && address.first(prefix).equals(base.first(prefix));
    }
  }

  private final List<Network> networks;

  private Proxies(List<Network> networks) {
    this.networks = networks;
  }

  /**
   * Reads a list such as {@code 127.0.0.1, 10.0.0.0/8}.
   *
   * @throws IllegalArgumentException with the entry that is neither an address nor a network
   */
  public static Proxies of(String list) {
    return new Proxies(
        Stream.of(list.split("[,\\s]+"))
            .filter(entry -> !entry.isEmpty())
            .map(Proxies::network)
            .toList());
  }

  /**
   * Who is calling. Each proxy adds the address that called it to the end of X-Forwarded-For, so
   * the list is read backwards, up to the first address that is not a proxy's. Anyone could have
   * written what stands before that.
   *
   * @param peer the other end of the connection
   */
  String caller(String peer, List<String> forwardedFor) {
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    Optional<Address> caller = Address.of(peer);
    for (int at = hops.length - 1; at >= 0 && caller.filter(this::isProxy).isPresent(); at--) {
      Optional<Address> earlier = Address.of(hops[at].strip());
      if (earlier.isEmpty()) {
        break;
      }
      caller = earlier;
    }
    return caller.map(Address::name).orElse(peer);
  }

  private boolean isProxy(Address address) {
    return networks.stream().anyMatch(network -> network.holds(address));
  }

  private static Network network(String entry) {
    Matcher parts = NETWORK.matcher(entry);
    Address base =
        (parts.matches() ? Address.of(parts.group(1)) : Optional.<Address>empty())
            .orElseThrow(() -> new IllegalArgumentException(entry));
    int prefix = parts.group(2) == null ? base.bits() : Integer.parseInt(parts.group(2));
    if (prefix > base.bits()) {
      throw new IllegalArgumentException(entry);
    }
    return new Network(base, prefix);
  }
}
