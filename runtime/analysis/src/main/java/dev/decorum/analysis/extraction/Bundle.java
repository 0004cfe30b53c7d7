package dev.decorum.analysis.extraction;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.decorum.facts.InputException;
import dev.decorum.facts.OutputFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * One shard's units, in a file: a signature, then {@link Encoder blocks}, each after its size. The
 * first block is this index, and the others are the parts that it names.
 *
 * @param plan identifies all units of all shards, wherever the checkout stands
 * @param releases the tools that extracted the units
 * @param root the working directory of the run that wrote it
 * @param sources the user's files that the units read, with their digests
 */
record Bundle(
    Shard shard,
    long plan,
    List<String> releases,
    String root,
    List<Harvest.Input> sources,
    List<Member> members) {

  private static final byte[] SIGNATURE = "Decorum bundle\n\0".getBytes(US_ASCII);
  private static final List<String> SUFFIXES = List.of(".bundle", ".shard");

  /** A unit as it is loaded. */
  record Member(String language, String name, int sourceCount, List<Long> parts) {}

  /** Also goes by the name, so that a bundle with a ruined start is reported as one. */
  static boolean isAt(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return SUFFIXES.stream().anyMatch(path.toString()::endsWith) || startsRight(in);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Reads a bundle, and hands its facts to {@code parts}. */
  static Bundle read(Path file, Parts parts) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      Decoder.require(startsRight(in));
      Bundle bundle = decode(new Decoder(BlockKind.BUNDLE_INDEX, readBlock(in)));
      for (long part : bundle.distinctParts()) {
        Decoder.require(parts.add(readBlock(in)) == part);
      }
      Decoder.require(in.read() < 0);
      return bundle;
    } catch (UnreadableException | EOFException e) {
      throw new InputException(
          "the bundle %s is %s; write it again with `decorum facts --shard`"
              .formatted(file, e instanceof EOFException ? "damaged" : e.getMessage()),
          e);
    } catch (IOException e) {
      throw new InputException("cannot read the bundle " + file + "; check its permissions", e);
    }
  }

  /** Replaces {@code file} only by a complete bundle. */
  void write(Path file, Parts parts) {
    OutputFile.writeBytes(
        file,
        bytes -> {
          DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes));
          out.write(SIGNATURE);
          writeBlock(out, encode());
          for (long part : distinctParts()) {
            writeBlock(out, parts.block(part));
          }
          out.flush();
        });
  }

  private List<Long> distinctParts() {
    return members.stream().flatMap(member -> member.parts.stream()).distinct().toList();
  }

  private byte[] encode() {
    Encoder out = new Encoder().number(shard.index()).number(shard.count()).digest(plan);
    out.texts(releases).text(root).number(sources.size());
    sources.forEach(source -> out.text(source.path()).digest(source.digest()));
    out.number(members.size());
    for (Member member : members) {
      out.text(member.language).text(member.name).number(member.sourceCount).digests(member.parts);
    }
    return out.block(BlockKind.BUNDLE_INDEX);
  }

  private static Bundle decode(Decoder in) throws UnreadableException {
    int index = in.number();
    int count = in.number();
    Decoder.require(Shard.exists(index, count));
    return new Bundle(
        new Shard(index, count),
        in.digest(),
        in.texts(),
        in.path(),
        in.list(() -> Harvest.Input.read(in)),
        in.list(() -> new Member(in.text(), in.path(), in.number(), in.digests())));
  }

  private static boolean startsRight(InputStream in) throws IOException {
    return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
  }

  private static byte[] readBlock(DataInputStream in) throws IOException {
    return Decoder.readBlock(in, in.readInt());
  }

  private static void writeBlock(DataOutputStream out, byte[] block) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }
}
