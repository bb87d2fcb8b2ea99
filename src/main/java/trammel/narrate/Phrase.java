package trammel.narrate;

/** Words that take their numbers and sides from a figure, so that one narration serves every branch and every edit. */
interface Phrase {
    Phrase NONE = sight -> "";

    String in(Sight sight);
}
