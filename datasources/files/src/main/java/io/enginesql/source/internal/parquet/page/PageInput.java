package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.core.error.SqlException;
import io.enginesql.source.internal.file.FileInput;
import java.io.IOException;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;

/** Fetches pages from one open file, through one buffer for all its columns. */
public final class PageInput {
  private static final int HEADER_GUESS = 256;
  private static final int LARGEST_USUAL_PAGE = 8 << 20;

  private static final long LARGEST_PAGE = Runtime.getRuntime().maxMemory() / 4;

  private final FileInput file;
  private final PageCodecs codecs = new PageCodecs();
  private byte[] compressed = new byte[0];

  public PageInput(FileInput file) {
    this.file = file;
  }

  /** A page's header, and where its body starts. */
  public record Located(PageHeader header, long bodyAt) {
    long end() {
      return bodyAt + header.compressed_page_size;
    }
  }

  public Located header(long position) throws IOException {
    FileInput.Stream stream = file.streamAt(position, HEADER_GUESS);
    PageHeader header = Util.readPageHeader(stream);
    Located page = new Located(header, stream.position());
    check(
        header.compressed_page_size >= 0 && page.end() <= file.length(),
        "a page runs past the end of the file");
    return page;
  }

  /** Reads and decompresses a page's body, into {@code spare} if that is large enough. */
  PageCursor body(Located page, ColumnMetaData chunk, byte[] spare) throws IOException {
    PageHeader header = page.header();
    CompressionCodec codec = chunk.codec;
    int levels = 0;
    if (header.isSetData_page_header_v2()) {
      var second = header.data_page_header_v2;
      levels = second.repetition_levels_byte_length + second.definition_levels_byte_length;
      if (second.isSetIs_compressed() && !second.is_compressed) {
        codec = CompressionCodec.UNCOMPRESSED;
      }
    }
    int stored = header.compressed_page_size;
    int size = codec == CompressionCodec.UNCOMPRESSED ? stored : header.uncompressed_page_size;
    check(
        size >= 0
            && size <= stored * PageCodecs.greatestRatio(codec)
            && size <= Math.max(chunk.total_uncompressed_size, LARGEST_USUAL_PAGE)
            && size < Integer.MAX_VALUE - 2 * LittleEndian.PADDING,
        "a page claims more bytes than it can hold");
    if (size > LARGEST_PAGE) {
      throw new SqlException(
          "FAILED_READ_FILE.PAGE_TOO_LARGE",
          "A page takes "
              + (size >> 20)
              + " MB once decompressed, which is more than a quarter of the heap. Raise -Xmx, or"
              + " write the file with smaller pages.");
    }
    byte[] data = spare.length - LittleEndian.PADDING >= size ? spare : allocate(size);
    if (codec == CompressionCodec.UNCOMPRESSED) {
      fetch(page, data);
    } else {
      if (compressed.length - LittleEndian.PADDING < stored) {
        compressed = allocate(stored);
      }
      fetch(page, compressed);
      PageCursor in = new PageCursor(compressed, 0, stored);
      PageCursor out = new PageCursor(data, 0, size);
      System.arraycopy(compressed, in.take(levels), data, out.take(levels), levels);
      if (size > levels) {
        codecs.decompress(codec, chunk.type, in, out);
      }
    }
    return new PageCursor(data, 0, size);
  }

  private static byte[] allocate(int size) {
    // The pages of a column differ a little in size; the slack lets them share a buffer.
    return new byte[size + LittleEndian.PADDING + (size < 1 << 30 ? size >>> 6 : 0)];
  }

  private void fetch(Located page, byte[] target) throws IOException {
    PageHeader header = page.header();
    file.readFully(page.bodyAt(), target, 0, header.compressed_page_size);
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(target, 0, header.compressed_page_size);
      check((int) checksum.getValue() == header.crc, "a page does not match its checksum");
    }
  }
}
