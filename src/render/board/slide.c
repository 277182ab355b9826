#include "render/board/slide.h"

MpBoardContent mp_board_content_of(const MpShownSlide *slide, MpNotation notation, bool has_picture)
{
    bool has_lines = !(has_picture && slide->is_picture_alone);
    bool has_indices = has_lines ? notation != MP_NOTATION_NAMED : notation == MP_NOTATION_INDEXED;

    return (MpBoardContent){
        .title = slide->title,
        .note = slide->note,
        .counter = slide->counter,
        .is_title_slide = slide->kind == MP_SLIDE_TITLE,
        .warning = slide->warning,
        .legend = has_indices ? slide->legend : NULL,
        .lines = has_lines ? slide->lines : NULL,
        .has_picture = has_picture,
        .aside = slide->aside,
        .notation = notation,
        .classic = slide->view.classic,
        .trees = slide->view.trees,
    };
}
