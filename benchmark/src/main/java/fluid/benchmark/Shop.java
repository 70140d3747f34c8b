package fluid.benchmark;

import java.io.IOException;
import java.time.LocalDate;
import java.util.SplittableRandom;

/**
 * Products with their offers and reviews, in the manner of the Berlin SPARQL Benchmark: few shapes,
 * long IRIs, links across the whole file, typed values, and long literals.
 */
final class Shop {
  private static final String SITE = "http://www.marketplace.example.org/catalogue/release-01/";
  private static final String[] CATEGORIES = {"Appliance", "Book", "Garment", "Tool"};
  private static final int TRIPLES_FOR_A_PRODUCT = 350;
  private static final int PRODUCTS_OF_A_PRODUCER = 50;
  private static final int OFFERS_OF_A_VENDOR = 2000;
  private static final int REVIEWS_OF_A_PERSON = 20;
  private static final int PERSONS_OF_A_FORUM = 500;
  private static final int WORDS = 50_000;

  private final SplittableRandom random = new SplittableRandom(1);
  private final String[] words = new String[WORDS];
  private final Triples out;
  private final long products;
  private final long features;

  private Shop(long triples, Lines out) {
    this.out = new Triples(out, SITE + "vocabulary/");
    this.products = triples / TRIPLES_FOR_A_PRODUCT + 1;
    this.features = products / 3 + 1;
    for (int i = 0; i < WORDS; i++) {
      StringBuilder word = new StringBuilder(i % 500 == 0 ? "é" : "");
      random.ints(random.nextInt(3, 14), 'a', 'z' + 1).forEach(word::appendCodePoint);
      words[i] = word.toString();
    }
  }

  static void write(long triples, Lines out) throws IOException {
    Shop shop = new Shop(triples, out);
    for (long i = 0; i < shop.features; i++) {
      shop.writeFeature(i);
    }
    for (long i = 0; i < shop.products; i++) {
      shop.writeProduct(i);
    }
    for (long i = 0; i < 20 * shop.products; i++) {
      shop.writeOffer(i);
    }
    for (long i = 0; out.written() < triples; i++) {
      shop.writeReview(i);
    }
  }

  private void writeFeature(long number) throws IOException {
    out.about(feature(number), "Feature").label(text(1, 3)).text("comment", text(20, 50));
    publishedBy(SITE + "items/Editors");
  }

  private void writeProduct(long number) throws IOException {
    String producer = owner("Producer", number / PRODUCTS_OF_A_PRODUCER);
    if (number % PRODUCTS_OF_A_PRODUCER == 0) {
      writeCompany(producer, "Producer");
    }
    out.about(product(number), "Product", CATEGORIES[random.nextInt(CATEGORIES.length)])
        .label(text(1, 3))
        .text("comment", text(50, 150))
        .link("producer", producer);
    for (int i = random.nextInt(3, 6); i > 0; i--) {
      out.typed("measure" + i, random.nextInt(2000), "integer").text("detail" + i, text(3, 15));
    }
    for (int i = random.nextInt(10, 30); i > 0; i--) {
      out.link("feature", feature(random.nextLong(features)));
    }
    publishedBy(producer);
  }

  private void writeOffer(long number) throws IOException {
    String vendor = owner("Vendor", number / OFFERS_OF_A_VENDOR);
    if (number % OFFERS_OF_A_VENDOR == 0) {
      writeCompany(vendor, "Vendor");
    }
    out.about(vendor + "/Offer" + number, "Offer")
        .link("product", product(random.nextLong(products)))
        .link("vendor", vendor)
        .typed("price", random.nextInt(10_000) + "." + random.nextInt(10, 100), "decimal")
        .typed("validFrom", day() + "T00:00:00", "dateTime")
        .typed("validTo", day() + "T00:00:00", "dateTime")
        .typed("deliveryDays", random.nextInt(1, 22), "integer")
        .link("page", vendor + "/Offer" + number + "/");
    publishedBy(vendor);
  }

  private void writeReview(long number) throws IOException {
    long person = number / REVIEWS_OF_A_PERSON;
    String forum = owner("Forum", person / PERSONS_OF_A_FORUM);
    String reviewer = forum + "/Reviewer" + person;
    if (number % REVIEWS_OF_A_PERSON == 0) {
      out.about(reviewer, "Person").text("name", text(1, 2)).link("country", country());
      publishedBy(forum);
    }
    out.about(forum + "/Review" + number, "Review")
        .link("reviewOf", product(random.nextLong(products)))
        .link("reviewer", reviewer)
        .text("title", text(4, 15))
        .english("text", text(50, 200))
        .typed("written", day() + "T00:00:00", "dateTime")
        .typed("rating", random.nextInt(1, 11), "integer");
    for (String optional : new String[] {"ratingOfPrice", "ratingOfQuality"}) {
      if (random.nextInt(10) < 7) {
        out.typed(optional, random.nextInt(1, 11), "integer");
      }
    }
    publishedBy(forum);
  }

  private void writeCompany(String iri, String type) throws IOException {
    out.about(iri, type).label(text(1, 3)).text("comment", text(20, 50)).link("country", country());
    publishedBy(iri);
  }

  private void publishedBy(String publisher) throws IOException {
    out.link("publisher", publisher).typed("published", day(), "date");
  }

  private static String owner(String kind, long number) {
    return SITE + "items/" + kind + number;
  }

  private static String product(long number) {
    return owner("Producer", number / PRODUCTS_OF_A_PRODUCER) + "/Product" + number;
  }

  private static String feature(long number) {
    return SITE + "items/Feature" + number;
  }

  private String country() {
    return "http://countries.example.org/codes#C" + random.nextInt(10);
  }

  private LocalDate day() {
    return LocalDate.ofEpochDay(random.nextInt(18_000, 19_000));
  }

  private String text(int fewestWords, int mostWords) {
    StringBuilder text = new StringBuilder(words[random.nextInt(WORDS)]);
    for (int i = random.nextInt(fewestWords, mostWords + 1); i > 1; i--) {
      text.append(' ').append(words[random.nextInt(WORDS)]);
    }
    return text.toString();
  }
}
