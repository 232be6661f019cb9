"""What a seller does in the workspace."""

from playwright.sync_api import expect
from support import pdf_pages

HEAD = "Tag,Inlet min (barg),Inlet max (barg),Outlet (barg),Flow (Sm3/h),Gas temp. (°C)\n"
THREE = HEAD + "".join(f"PCV-{n},25,45,4,{3000 + n},35 to 45\n" for n in (1, 2, 3))  # 10,200.00 each


def file_of(text, name="duties.csv"):
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode()}


def start(page, text=THREE):
    page.goto("/")
    page.locator("#file").set_input_files(file_of(text))
    expect(page.locator("#total b")).not_to_be_empty()


def line(page, tag):
    return page.locator(f'[data-line]:has([data-field=tag][value="{tag}"])')


def box(page, tag, field):
    return line(page, tag).locator(f"[data-field={field}]")


def act(page, tag, name):
    line(page, tag).locator("[data-do=open]").click()
    line(page, tag).locator(".details").get_by_text(name, exact=True).click()


def expect_column(page, field, values):
    boxes = page.locator(f".main [data-field={field}]")
    expect(boxes).to_have_count(len(values))
    for at, value in enumerate(values):
        expect(boxes.nth(at)).to_have_value(value)


def expect_total(page, total):
    expect(page.locator("#total b")).to_have_text(f"{total} EUR")


def downloaded(page, name):
    with page.expect_download(timeout=120_000) as download:
        page.get_by_role("button", name=name).click()
    return download.value.path().read_bytes()


def offer_text(page):
    return " ".join(" ".join(pdf_pages(downloaded(page, "Download the offer"))).split())
