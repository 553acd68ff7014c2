package dev.nerode.lms.platform;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where we may call: only a platform's own origins, by HTTPS, at public IP addresses. A host that
 * {@code NERODE_LMS_LOCAL_HOSTS} lists is excused from the last two. It makes no connection.
 */
record AddressRule(List<String> localHosts, Resolver resolver) {
  /** Looks a host's name up. */
  interface Resolver {
    InetAddress[] addressesOf(String host) throws UnknownHostException;
  }

  /** The addresses that begin with so many bits of this one. */
  private record Range(BigInteger start, int bytes, int bits) {
    static Range of(String cidr) {
      String[] parts = cidr.split("/", 2);
      try {
        byte[] start = InetAddress.getByName(parts[0]).getAddress();
        return new Range(new BigInteger(1, start), start.length, Integer.parseInt(parts[1]));
      } catch (UnknownHostException e) {
        throw new IllegalArgumentException(cidr, e);
      }
    }

    boolean holds(byte[] address) {
      return address.length == bytes
          && new BigInteger(1, address).xor(start).bitLength() <= 8 * bytes - bits;
    }
  }

  private static final Range GLOBAL_IPV6 = Range.of("2000::/3");
  private static final Range IPV4_BEHIND_NAT64 = Range.of("64:ff9b::/96");

  /** From IANA's registries of special-purpose addresses. */
  private static final List<Range> SPECIAL =
      Stream.of(
              "0.0.0.0/8",
              "10.0.0.0/8",
              "100.64.0.0/10",
              "127.0.0.0/8",
              "169.254.0.0/16",
              "172.16.0.0/12",
              "192.0.0.0/24",
              "192.0.2.0/24",
              "192.88.99.0/24",
              "192.168.0.0/16",
              "198.18.0.0/15",
              "198.51.100.0/24",
              "203.0.113.0/24",
              "224.0.0.0/3",
              "2001::/23",
              "2001:db8::/32",
              "2002::/16",
              "3fff::/20")
          .map(Range::of)
          .toList();

  /** The setting lists hosts. A scheme, port or path that was pasted along with one is ignored. */
  static AddressRule of(String setting, Resolver resolver) {
    List<String> hosts =
        Pattern.compile("[,;\\s]+")
            .splitAsStream(setting.toLowerCase(Locale.ROOT))
            .map(
                entry ->
                    entry.matches("[0-9a-f]*:[0-9a-f]*:[0-9a-f:]*") ? "[" + entry + "]" : entry)
            .map(entry -> entry.contains("://") ? entry : "http://" + entry)
            .flatMap(entry -> Addresses.origin(entry).stream())
            .map(origin -> URI.create(origin).getHost())
            .toList();
    return new AddressRule(hosts, resolver);
  }

  /** Throws {@link LmsFailure} unless a platform with these origins may be called there. */
  void check(String address, Collection<String> origins) {
    String origin = checkScheme(address);
    if (!origins.contains(origin)) {
      throw new LmsFailure(Trouble.FOREIGN_HOST, origin);
    }
    String host = URI.create(origin).getHost();
    try {
      if (!localHosts.contains(host)
          && !Arrays.stream(resolver.addressesOf(host)).allMatch(ip -> isPublic(ip.getAddress()))) {
        throw new LmsFailure(Trouble.LOCAL_HOST, host);
      }
    } catch (UnknownHostException e) {
      throw new LmsFailure(Trouble.UNREACHABLE, host);
    }
  }

  /** The part of the rule that needs no look-up. Returns the origin. */
  String checkScheme(String address) {
    String origin =
        Addresses.origin(address).orElseThrow(() -> new LmsFailure(Trouble.BAD_ADDRESS, address));
    String host = URI.create(origin).getHost();
    if (!origin.startsWith("https:") && !localHosts.contains(host)) {
      throw new LmsFailure(Trouble.LOCAL_HOST, host);
    }
    return origin;
  }

  private static boolean isPublic(byte[] address) {
    if (IPV4_BEHIND_NAT64.holds(address)) {
      return isPublic(Arrays.copyOfRange(address, 12, 16));
    }
    return (address.length == 4 || GLOBAL_IPV6.holds(address))
        && SPECIAL.stream().noneMatch(range -> range.holds(address));
  }
}
