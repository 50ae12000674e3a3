/** Alang, Axe, Cicinlang and lns, on Aleng's runtime. Hosts reach them only through the polyglot API. */
module org.aleng.dialects {
    requires org.aleng.language;
    requires org.graalvm.polyglot;
    requires org.graalvm.truffle;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            org.aleng.dialects.alang.AlangLanguageProvider,
            org.aleng.dialects.axe.AxeLanguageProvider,
            org.aleng.dialects.cicinlang.CicinlangLanguageProvider,
            org.aleng.dialects.lns.LnsLanguageProvider;
}
