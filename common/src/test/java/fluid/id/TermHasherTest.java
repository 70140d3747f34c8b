package fluid.id;

import static org.assertj.core.api.Assertions.assertThat;

import com.dynatrace.hash4j.hashing.HashValue128;
import com.dynatrace.hash4j.hashing.Hashing;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TermHasherTest {
  @Test
  void isXxh3AtEveryLength() {
    SplittableRandom random = new SplittableRandom(1);
    TermHasher hasher = new TermHasher();
    for (int i = 0; i < 20_000; i++) {
      int length = i % 300;
      int offset = random.nextInt(9);
      byte[] text = new byte[offset + length];
      random.nextBytes(text);
      HashValue128 expected = Hashing.xxh3_128().hashBytesTo128Bits(text, offset, length);

      hasher.hash(TermKind.TRIPLE, text, offset, length);

      assertThat(hasher.id())
          .isEqualTo(
              new Id(expected.getMostSignificantBits(), expected.getLeastSignificantBits() | 3));
    }
  }
}
