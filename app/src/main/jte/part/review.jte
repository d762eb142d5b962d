@param org.soilcheck.app.report.model.Overview overview
@param int most
@if(!overview.differences().isEmpty())
<h3>${overview.wording().say("review.title")}</h3>
@for(var block : org.soilcheck.app.report.document.Review.blocks(overview.differences(), most, overview.wording()))@template.part.block(block)@endfor
@endif
