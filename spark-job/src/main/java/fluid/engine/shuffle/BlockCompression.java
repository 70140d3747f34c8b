package fluid.engine.shuffle;

import net.jpountz.lz4.LZ4Compressor;
import net.jpountz.lz4.LZ4Factory;

/**
 * Compresses the blocks of a large shuffle that hold text, and leaves those of hashes as they are.
 * Either way, a block then ends in its length before compression, or in zero.
 */
final class BlockCompression {
  private static final LZ4Factory LZ4 = LZ4Factory.fastestInstance();

  /** So much of a block is tried first. A shorter block is left alone. */
  private static final int SAMPLE_BYTES = 2 << 10;

  /** The sample must shrink to this. */
  private static final int WORTHWHILE_BYTES = SAMPLE_BYTES * 3 / 4;

  private BlockCompression() {}

  static Block compress(Block block) {
    if (block.size() < SAMPLE_BYTES || start(block, SAMPLE_BYTES).size() > WORTHWHILE_BYTES) {
      return block.putLong(0);
    }
    return start(block, block.size()).putLong(block.size());
  }

  /** The checksum of the block has been verified. */
  static Block expand(Block block) {
    int size = block.size() - Long.BYTES;
    block.skip(size);
    int expanded = (int) block.getLong();
    if (expanded == 0) {
      return new Block(block.bytes(), size);
    }
    byte[] bytes = new byte[expanded];
    return new Block(bytes, LZ4.safeDecompressor().decompress(block.bytes(), 0, size, bytes, 0));
  }

  private static Block start(Block block, int length) {
    LZ4Compressor compressor = LZ4.fastCompressor();
    byte[] bytes = new byte[compressor.maxCompressedLength(length) + Long.BYTES];
    return new Block(bytes, compressor.compress(block.bytes(), 0, length, bytes, 0));
  }
}
