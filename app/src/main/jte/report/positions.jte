@param org.soilcheck.app.report.positions.Positions positions
<section class="page">
<h1>${positions.wording().say("locate.title")}</h1>
@template.part.positions(positions, true)
</section>
