@param org.soilcheck.app.web.PageFrame frame
@param String name
@param org.soilcheck.register.model.Listing listing
@param String verdict
@if(!listing.records().isEmpty())
<section class="card" id="${name}"><h2>${frame.say("register." + name)} <span class="faint">${listing.records().size()}${listing.more() ? "+" : ""}</span></h2>
@template.register.rows(frame, listing.records())
@if(listing.more())<p><a href="${frame.to("/register/lots?verdict=" + verdict)}">${frame.say("register.more")}</a></p>@endif
</section>
@endif
