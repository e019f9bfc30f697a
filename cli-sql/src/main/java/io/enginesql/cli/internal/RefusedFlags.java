package io.enginesql.cli.internal;

import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The flags of Spark's commands that cannot work here. Each is refused with what to do instead. */
final class RefusedFlags {
  private static final String KERBEROS = "Log in with kinit first.";
  private static final String MANAGER = "Use the cluster manager's own tools.";
  private static final Map<String, String> ADVICE =
      Map.of(
          "--py-files", "Applications are Java.",
          "--remote", "There is no Spark Connect; `engine-sql serve` serves SQL.",
          "--driver-library-path", "Set LD_LIBRARY_PATH for the command.",
          "--proxy-user", "Set HADOOP_PROXY_USER for the command.",
          "--principal", KERBEROS,
          "--keytab", KERBEROS,
          "--supervise", "Have whatever starts the command restart it.",
          "--kill", MANAGER,
          "--status", MANAGER);

  private RefusedFlags() {}

  static void addTo(CommandLine parser) {
    ADVICE.forEach(
        (flag, advice) -> {
          IParameterConsumer refusal =
              (arguments, option, command) -> {
                throw new ParameterException(parser, flag + " is not supported. " + advice);
              };
          parser
              .getCommandSpec()
              .addOption(
                  OptionSpec.builder(flag)
                      .hidden(true)
                      .type(String.class)
                      .parameterConsumer(refusal)
                      .build());
        });
  }
}
