@import org.soilcheck.app.report.Format
@param org.soilcheck.rules.finding.Wording w
<div class="actions downloads" role="group" aria-label="${w.say("web.download")}"><b>${w.say("web.download")}</b>
@for(Format format : java.util.List.of(Format.values()).stream().sorted(java.util.Comparator.reverseOrder()).toList())
<button type="button" data-format="${format.toString()}" class="${format == Format.PDF ? "primary" : null}">${format.extension().toUpperCase(java.util.Locale.ROOT)}</button>
@endfor
</div>
