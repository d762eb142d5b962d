@import org.soilcheck.app.report.Format
@import org.soilcheck.app.report.output.ReportKind
@param org.soilcheck.rules.finding.Wording w
@param java.util.List<ReportKind> kinds
<div class="downloads">
@for(ReportKind kind : kinds)
<div class="actions" role="group" aria-label="${w.say("web.download." + kind.code())}"><b>${w.say("web.download." + kind.code())}</b>
@for(Format format : java.util.List.of(Format.PDF, Format.DOCX, Format.XLSX, Format.HTML, Format.CSV, Format.JSON, Format.JSONL, Format.TEXT))
@if(format.holds(kind) && (kind == ReportKind.FULL || format.isBinary()))<button type="button" data-report="${kind.code()}" data-format="${format.toString()}" class="${format == Format.PDF && kind == kinds.get(0) ? "primary" : null}">${format.extension().toUpperCase(java.util.Locale.ROOT)}</button>@endif
@endfor
</div>
@endfor
</div>
