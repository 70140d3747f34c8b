package fluid.benchmark;

import java.io.IOException;
import java.util.SplittableRandom;

/**
 * Departments with their staff, students, courses and papers, in the manner of the Lehigh
 * University Benchmark: few shapes, short literals, and long IRIs that differ in a few digits.
 */
final class Universities {
  private static final int DEPARTMENTS = 20;
  private static final int KNOWN_UNIVERSITIES = 1000;
  private static final String[] RANKS = {"Professor", "Reader", "SeniorLecturer", "Lecturer"};
  private static final int STAFF = 36;
  private static final int UNDERGRADUATES = 400;
  private static final int GRADUATES = 120;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Triples out;
  private String host = "";

  private Universities(Lines out) {
    this.out = new Triples(out, "http://ontologies.example.org/~campus/2020/01/university.owl#");
  }

  static void write(long triples, Lines out) throws IOException {
    Universities universities = new Universities(out);
    for (int department = 0; out.written() < triples; department++) {
      universities.writeDepartment(department / DEPARTMENTS, department % DEPARTMENTS);
    }
  }

  private void writeDepartment(int university, int number) throws IOException {
    if (number == 0) {
      out.about(university(university), "University").text("name", "University" + university);
    }
    host = "Department" + number + ".University" + university + ".example";
    out.about(department(), "Department")
        .text("name", "Department" + number)
        .link("partOf", university(university));
    for (int i = 0; i < STAFF; i++) {
      writeTeacher(i);
    }
    for (int i = 0; i < UNDERGRADUATES; i++) {
      writeUndergraduate(i);
    }
    for (int i = 0; i < GRADUATES; i++) {
      writeGraduate(i);
    }
    for (int i = 0; i < 15; i++) {
      out.about(local("ResearchGroup" + i), "ResearchGroup").link("partOf", department());
    }
  }

  private void writeTeacher(int number) throws IOException {
    writePerson(teacher(number), RANKS[number % RANKS.length])
        .link("worksFor", department())
        .link("teaches", local("Course" + number))
        .link("teaches", local("Seminar" + number))
        .link("firstDegreeFrom", anyUniversity())
        .link("doctorateFrom", anyUniversity())
        .text("researchInterest", "Topic" + random.nextInt(30));
    if (number == 0) {
      out.link("headOf", department());
    }
    for (String kind : new String[] {"Course", "Seminar"}) {
      out.about(local(kind + number), kind).text("name", kind + number);
    }
    for (int paper = random.nextInt(4, 19); paper > 0; paper--) {
      out.about(local(teacher(number) + "/Publication" + paper), "Publication")
          .text("name", "Publication" + paper)
          .link("author", local(teacher(number)));
      for (int others = random.nextInt(3); others > 0; others--) {
        out.link("author", local("GraduateStudent" + random.nextInt(GRADUATES)));
      }
    }
  }

  private void writeUndergraduate(int number) throws IOException {
    writePerson("UndergraduateStudent" + number, "UndergraduateStudent")
        .link("memberOf", department());
    attend("Course", random.nextInt(2, 5));
    if (random.nextInt(5) == 0) {
      out.link("advisor", local(teacher(random.nextInt(STAFF))));
    }
  }

  private void writeGraduate(int number) throws IOException {
    String name = "GraduateStudent" + number;
    switch (random.nextInt(4)) {
      case 0 ->
          writePerson(name, "GraduateStudent", "TeachingAssistant")
              .link("assistsIn", local("Course" + random.nextInt(STAFF)));
      case 1 -> writePerson(name, "GraduateStudent", "ResearchAssistant");
      default -> writePerson(name, "GraduateStudent");
    }
    out.link("memberOf", department())
        .link("firstDegreeFrom", anyUniversity())
        .link("advisor", local(teacher(random.nextInt(STAFF))));
    attend("Seminar", random.nextInt(1, 4));
  }

  private Triples writePerson(String name, String... types) throws IOException {
    return out.about(local(name), types)
        .text("name", name)
        .text("emailAddress", name + '@' + host)
        .text("telephone", "555-0100");
  }

  private void attend(String kind, int courses) throws IOException {
    int first = random.nextInt(STAFF);
    for (int i = 0; i < courses; i++) {
      out.link("takesCourse", local(kind + (first + 7 * i) % STAFF));
    }
  }

  private static String teacher(int number) {
    return RANKS[number % RANKS.length] + number / RANKS.length;
  }

  private String department() {
    return "http://www." + host;
  }

  private String local(String name) {
    return department() + '/' + name;
  }

  /** Most of these are not described. */
  private String anyUniversity() {
    return university(random.nextInt(KNOWN_UNIVERSITIES));
  }

  private static String university(int number) {
    return "http://www.University" + number + ".example";
  }
}
