package io.enginesql.function.internal.url;

import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.VectorBuilder;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes URLs apart, and escapes text for them. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class UrlFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "parse_url",
                "The HOST, PATH, QUERY, REF, PROTOCOL, FILE, AUTHORITY or USERINFO of a URL, or one"
                    + " key's value in its QUERY.",
                "parse_url('https://example.org/find?q=tea&n=3', 'QUERY', 'n')",
                "3")
            .takes(STRING, STRING)
            .optional(STRING)
            .scalar(call -> parse(call, call.ansi())),
        function(
                "try_parse_url",
                "Like `parse_url`, but null for a text that is no URL.",
                "try_parse_url('not a url', 'HOST')",
                "NULL")
            .takes(STRING, STRING)
            .optional(STRING)
            .scalar(call -> parse(call, false)),
        function(
                "url_encode",
                "The text escaped as in a web form.",
                "url_encode('tea & cake')",
                "tea+%26+cake")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    StringType,
                    (in, row, out) ->
                        out.appendString(
                            URLEncoder.encode(in[0].getString(row), StandardCharsets.UTF_8)))),
        function(
                "url_decode",
                "The text that a web form's escapes stand for.",
                "url_decode('tea+%26+cake')",
                "tea & cake")
            .takes(STRING)
            .scalar(RowCalls.strict(StringType, UrlFunctions::decode)),
        function(
                "try_url_decode",
                "Like `url_decode`, but null for a bad escape.",
                "try_url_decode('100%')",
                "NULL")
            .takes(STRING)
            .scalar(call -> RowCalls.failsOrNull(call, false, StringType, UrlFunctions::decode)));
  }

  private static Expression parse(CallSite call, boolean fails) {
    return RowCalls.nullable(
        call,
        StringType,
        (in, row, out) -> {
          String name = in[1].getString(row);
          try {
            String part =
                in.length == 3 && !name.equals("QUERY")
                    ? null
                    : part(new URI(in[0].getString(row)), name);
            Values.append(
                out, in.length == 3 && part != null ? parameter(part, in[2].getString(row)) : part);
          } catch (URISyntaxException e) {
            if (fails) {
              throw new SqlException(
                  "INVALID_URL",
                  "'"
                      + e.getInput()
                      + "' is not a URL: "
                      + e.getReason()
                      + ". Use try_parse_url to get NULL instead.",
                  e);
            }
            out.appendNull();
          }
        });
  }

  private static @Nullable String part(URI url, String name) {
    return switch (name) {
      case "HOST" -> url.getHost();
      case "PATH" -> url.getRawPath();
      case "QUERY" -> url.getRawQuery();
      case "REF" -> url.getRawFragment();
      case "PROTOCOL" -> url.getScheme();
      case "FILE" ->
          url.getRawQuery() == null ? url.getRawPath() : url.getRawPath() + "?" + url.getRawQuery();
      case "AUTHORITY" -> url.getRawAuthority();
      case "USERINFO" -> url.getRawUserInfo();
      default -> null;
    };
  }

  private static @Nullable String parameter(String query, String key) {
    for (String pair : query.split("&", -1)) {
      if (pair.startsWith(key + "=")) {
        return pair.substring(key.length() + 1);
      }
    }
    return null;
  }

  private static void decode(FlatVector[] in, int row, VectorBuilder out) {
    String text = in[0].getString(row);
    try {
      out.appendString(URLDecoder.decode(text, StandardCharsets.UTF_8));
    } catch (IllegalArgumentException e) {
      throw new SqlException(
          "CANNOT_DECODE_URL",
          "In '" + text + "', a % is not followed by two hexadecimal digits.",
          e);
    }
  }
}
