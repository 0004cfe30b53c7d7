package dev.decorum.swift.syntax;

import java.util.Arrays;
import java.util.Set;

/**
 * What {@code #if} may ask about: x86_64 Linux, compiler 6.0.3 and language mode 5.10.
 *
 * @param flags the names given with {@code --swift-define}
 * @param modules the modules that can be imported beside the toolchain's own
 */
public record BuildConfiguration(Set<String> flags, Set<String> modules) {
  private static final int[] COMPILER = {6, 0, 3};
  private static final int[] LANGUAGE = {5, 10};

  private static final Set<String> TOOLCHAIN_MODULES =
      words(
          """
          Swift Glibc SwiftGlibc Foundation FoundationEssentials FoundationInternationalization
          FoundationNetworking FoundationXML Dispatch XCTest Testing Synchronization Observation
          Distributed RegexBuilder _Concurrency _StringProcessing _Differentiation Cxx
          """);

  /** The features that compiler 6.0 has without being asked. */
  private static final Set<String> FEATURES =
      words(
          """
          AsyncAwait EffectfulProp MarkerProtocol Actors ConcurrentFunctions RethrowsProtocol
          GlobalActors Sendable InheritActorContext ImplicitSelfCapture UnsafeInheritExecutor
          PrimaryAssociatedTypes2 UnavailableFromAsync NoAsyncAvailability Macros
          FreestandingExpressionMacros AttachedMacros ExtensionMacros FreestandingMacros MoveOnly
          MoveOnlyResilientTypes MoveOnlyPartialConsumption ParameterPacks LexicalLifetimes
          RetroactiveAttribute TypedThrows OptionalIsolatedParameters IsolatedAny BitwiseCopyable
          BitwiseCopyable2 NoncopyableGenerics NoncopyableGenerics2 ConformanceSuppression
          BorrowingSwitch BodyMacros SendingArgsAndResults ExpressionMacroDefaultArguments
          AssociatedTypeAvailability AsyncSequenceFailure SpecializeAttributeWithAvailability
          """);

  private static final Set<String> ATTRIBUTES =
      words(
          """
          available backDeployed discardableResult dynamicCallable dynamicMemberLookup frozen
          inlinable inline main nonobjc objc objcMembers preconcurrency propertyWrapper
          resultBuilder retroactive testable unchecked usableFromInline warn_unqualified_access
          globalActor Sendable attached freestanding _transparent _alwaysEmitIntoClient _spi
          _disfavoredOverload _effects _semantics _specialize _implementationOnly _exported
          """);

  /** Answers a question such as {@code os(Linux)}. What is not known to hold is false. */
  boolean holds(String question, String argument) {
    return switch (question) {
      case "os" -> argument.equals("Linux");
      case "arch" -> argument.equals("x86_64");
      case "_endian" -> argument.equals("little");
      case "_pointerBitWidth" -> argument.equals("_64");
      case "_hasAtomicBitWidth" -> argument.matches("_(8|16|32|64|128)");
      case "_runtime" -> argument.equals("_Native") || argument.equals("_multithreaded");
      case "_ptrauth" -> argument.equals("_none");
      case "compiler" -> satisfies(COMPILER, argument);
      case "swift" -> satisfies(LANGUAGE, argument);
      case "hasFeature" -> FEATURES.contains(argument);
      case "hasAttribute" -> ATTRIBUTES.contains(argument);
      case "canImport" -> {
        String module = argument.split("[.,]", -1)[0];
        yield TOOLCHAIN_MODULES.contains(module) || modules.contains(module);
      }
      default -> false;
    };
  }

  boolean isSet(String flag) {
    return flags.contains(flag) || (flag.startsWith("$") && FEATURES.contains(flag.substring(1)));
  }

  private static boolean satisfies(int[] version, String bound) {
    if (!bound.matches("(>=|<)\\d{1,9}(\\.\\d{1,9}){0,4}")) {
      return false;
    }
    String[] parts = bound.replaceFirst(">=|<", "").split("\\.", -1);
    int[] wanted = new int[parts.length];
    for (int i = 0; i < parts.length; i++) {
      wanted[i] = Integer.parseInt(parts[i]);
    }
    int length = Math.max(version.length, wanted.length);
    int order = Arrays.compare(Arrays.copyOf(version, length), Arrays.copyOf(wanted, length));
    return bound.startsWith("<") ? order < 0 : order >= 0;
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().replace('\n', ' ').split(" ", -1));
  }
}
